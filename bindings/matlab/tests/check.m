## Lints and tests the function in Octave. Any syntax that MATLAB lacks, or a missing semicolon, fails.
here = fileparts(mfilename("fullpath"));
source = fileparts(here);
files = [glob(fullfile(source, "*.m")); glob(fullfile(source, "private", "*.m"))];
usual = warning();
for id = {"language-extension", "missing-semicolon", "assign-as-truth-value", "function-name-clash"}
  warning("error", ["Octave:" id{1}]);
end
for file = files'
  __parse_file__(file{1});
end
warning(usual);
warning("off", "Octave:language-extension");
warning("off", "Octave:missing-semicolon");

addpath(source);
[passed, count] = test(fullfile(here, "design.tst"), "quiet", stdout);
printf("octave: %d passed, %d failed\n", passed, count - passed);
exit(count == 0 || passed < count);
