function d = trihybrid_design(H, varargin)
%TRIHYBRID_DESIGN Choose an array's radiation centres, and design its precoders.
%   D = TRIHYBRID_DESIGN(H) designs for the channel H, which is points x users, or
%   points x users x trials. A user with the channel h receives h' * x. With H = [],
%   the channels are generated, or read from the file that 'channel' names.
%
%   D = TRIHYBRID_DESIGN(H, NAME, VALUE, ...) takes any flag of "trihybrid design",
%   without its dashes. A power carries its unit. 'axes' names another order of H's
%   axes, 'positions' may be a matrix with a row a point, 'guide' may be a vector or a
%   matrix with a row a port, and [] leaves a setting out.
%
%   D holds what "--out design.mat" would: selection (counted from 1), analog,
%   digital, spectralEfficiency and more, with the trial as the last axis.
%
%   Example:
%     d = trihybrid_design(H, 'architecture', 'pc', 'max_power', '20dBm');
%     F = d.analog(:, :, 1) * d.digital(:, :, 1);
%
%   It needs Java 17 or later, from JAVA_HOME or the PATH, and trihybrid.jar.
%   Bad input raises the error 'trihybrid:badInput'. See docs/matlab.md.

if nargin < 1
    H = [];
end
[folder, cleanup] = scratch_folder(); %#ok<ASGLU>
result = fullfile(folder, 'design.mat');
run_jar([{'design'}, design_flags(H, varargin, folder), {['--out=' result]}], folder);
d = load(result);
end
