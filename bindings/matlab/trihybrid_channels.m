function H = trihybrid_channels(varargin)
%TRIHYBRID_CHANNELS Give the channels that trihybrid_design would draw.
%   H = TRIHYBRID_CHANNELS(NAME, VALUE, ...) takes the settings of TRIHYBRID_DESIGN.
%   H is points x users x trials. Several subcarriers add the first axis, and several
%   antennas a user add one before the trials.
%
%   Example:
%     H = trihybrid_channels('trials', 100, 'rician_factor', '10dB');

[folder, cleanup] = scratch_folder(); %#ok<ASGLU>
result = fullfile(folder, 'channels.mat');
run_jar([{'channels'}, design_flags([], varargin, folder), {['--out=' result]}], folder);
stored = load(result);
H = stored.H;
end
