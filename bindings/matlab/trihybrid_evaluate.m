function s = trihybrid_evaluate(H, d, varargin)
%TRIHYBRID_EVALUATE Score a design on a channel, and check its constraints.
%   S = TRIHYBRID_EVALUATE(H, D, NAME, VALUE, ...) takes H and the settings as
%   TRIHYBRID_DESIGN does. D is a result of that function, or a struct of your own with
%   selection (counted from 1), and with precoder or with analog and digital. The trial
%   is the last axis of each.
%
%   S holds sinr, rates, portPowers, spectralEfficiency, energyEfficiency, transmitPower,
%   objective, outage and feasible, with a column for each trial. Its text violations has
%   a line for each broken constraint, which is no error.
%
%   Example:
%     s = trihybrid_evaluate(H, struct('selection', points, 'precoder', F));

if nargin < 2 || ~isstruct(d) || ~isscalar(d)
    error('trihybrid:badInput', 'the second argument must be one struct that holds a design');
end
[folder, cleanup] = scratch_folder(); %#ok<ASGLU>
design = fullfile(folder, 'design.mat');
result = fullfile(folder, 'scores.mat');
save(design, '-v6', '-struct', 'd');
flags = design_flags(H, varargin, folder);
run_jar([{'evaluate', ['--design=' design]}, flags, {['--out=' result]}], folder);
s = load(result);
end
