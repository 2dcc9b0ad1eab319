% Scores an algorithm of your own on the kit's channels, beside the kit's method.
% Add bindings/matlab to the path first.

trials = 20;
H = trihybrid_channels('trials', trials);
[points, users, ~] = size(H);
mine = struct('selection', zeros(8, trials), 'precoder', zeros(8, users, trials));
for trial = 1:trials
    % Take the strongest point that is left, and rule out those within half a wavelength.
    gain = sum(abs(H(:, :, trial)) .^ 2, 2);
    for port = 1:8
        [~, point] = max(gain);
        mine.selection(port, trial) = point;
        gain(abs((1:points) - point) < 5) = -1;
    end
    chosen = H(mine.selection(:, trial), :, trial);
    F = chosen / (chosen' * chosen + users * 0.01 * eye(users));
    mine.precoder(:, :, trial) = F / norm(F, 'fro');
end

score = trihybrid_evaluate(H, mine);
best = trihybrid_design(H, 'architecture', 'fd', 'prove', true);
fprintf('mine: %.2f bit/s/Hz, feasible in %d of %d trials\n', ...
    mean(score.spectralEfficiency), sum(score.feasible), trials);
fprintf('the proved optimum: %.2f bit/s/Hz\n', mean(best.spectralEfficiency));
