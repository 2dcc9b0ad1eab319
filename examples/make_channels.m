% Writes channels.mat, the tutorial's made-up channels: 80 points x 4 users x 40 trials.
% Each user has three paths and a path loss of 95 to 105 dB.
rand('state', 1);
randn('state', 1);
x = 0.1 * (0:79)';
H = zeros(80, 4, 40, 'single');
for trial = 1:40
    for user = 1:4
        angles = pi * (rand(1, 3) - 0.5);
        gains = complex(randn(3, 1), randn(3, 1)) / sqrt(6);
        H(:, user, trial) = 10 ^ (-(95 + 10 * rand()) / 20) * exp(2j * pi * x * sin(angles)) * gains;
    end
end
save('channels.mat', 'H', '-v7');
