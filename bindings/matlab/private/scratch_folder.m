function [folder, cleanup] = scratch_folder()
%SCRATCH_FOLDER Make a temporary folder, which goes when the second result does.

folder = tempname();
[made, cause] = mkdir(folder);
if ~made
    error('trihybrid:noFolder', 'cannot make a temporary folder: %s', cause);
end
cleanup = onCleanup(@() remove(folder));
end

function remove(folder)
% Octave would ask before it removes a folder.
if exist('OCTAVE_VERSION', 'builtin')
    confirm_recursive_rmdir(false, 'local');
end
[~] = rmdir(folder, 's');
end
