## Octave's tests of trihybrid_design. check.sh runs them from a folder with a space in its name.

%!shared H
%! randn("state", 1);
%! H = complex(randn(80, 4, 3), randn(80, 4, 3)) / sqrt(2);

%!function code = examples(page)
%!  root = fullfile(fileparts(which("trihybrid_design")), "..", "..");
%!  blocks = regexp(fileread(fullfile(root, "docs", page)), "```matlab\n(.*?)```", "tokens");
%!  code = cellfun(@(block) block{1}, blocks, "UniformOutput", false);
%!endfunction

%!test # The manual's recipe recomputes the spectral efficiency.
%! made = trihybrid_design(H, "architecture", "pc");
%! assert(size(made.analog), [8 4 3]);
%! assert(nnz(made.analog(:, :, 1)), 8);
%! save("-v7", "design.mat", "-struct", "made");
%! all = H;
%! H = all(:, :, 1);
%! evalc(examples("design-files.md"){1});
%! H = all;
%! assert(se, made.spectralEfficiency(1), -1e-12);

%!test # The manual's example runs.
%! all = H;
%! evalc(examples("matlab.md"){2});
%! H = all;
%! assert(size(d.rates), [4 100]);

%!test # It returns what --out holds.
%! d = trihybrid_design(H, "weights", [0.1 1 1/3 2], "Max_Power", "20dBm", "out", "copy.mat", "chains", []);
%! assert(d, load("copy.mat"));
%! assert(str2num(d.settings.weights), [0.1 1 1/3 2]);

%!test # Axes of length 1 keep their meaning.
%! assert(size(trihybrid_design(H(:, 1, :)).rates), [1 3]);
%! assert(size(trihybrid_design(H(:, :, 1)).rates), [4 1]);
%! assert(size(trihybrid_design(sparse(H(:, 1, 1)).').rates), [1 1]);
%! assert(size(trihybrid_design(H, "axes", {"point", "user", "subcarrier"}).digital), [4 4 3]);

%!test # Arrays stand for a grid and for positions.
%! assert(trihybrid_design([], "grid", [6 7], "ports", 2, "users", int8(2)).settings.grid, "6x7");
%! d = trihybrid_design(H(1:8, :, 1), "positions", (0:7)' / 2);
%! assert(sort(double(d.selection)), (1:8)');

%!test # Paths stay text, and no temporary file stays.
%! name = ["a 'b' \"c\" $(touch ran) `touch ran`; #\\ %s @x & donn" char([195 169]) "es\n.mat"];
%! mkdir(name(1:end - 4));
%! usual = getenv("TMPDIR");
%! setenv("TMPDIR", [pwd() filesep() name(1:end - 4)]);
%! unwind_protect
%!   h = H(:, :, 1);
%!   save("-v7", name, "h");
%!   assert(trihybrid_design([], "channel", name).digital, trihybrid_design(h).digital);
%!   assert(! exist("ran", "file"));
%!   assert(numel(readdir(getenv("TMPDIR"))), 2);
%! unwind_protect_cleanup
%!   setenv("TMPDIR", usual);
%! end_unwind_protect

%!warning <mean SNR> trihybrid_design(1e-5 * H);
%!error id=trihybrid:badInput trihybrid_design(H, "architecture", "pc; touch ran")
%!error <'%s \$HOME' is not one of fc, pc, fd> trihybrid_design(H, "architecture", "%s $HOME")
%!error <^H.mat.*NaN> trihybrid_design(NaN(80, 4))
%!error <Unknown option> trihybrid_design(H, "colour", 3)
%!error <pairs> trihybrid_design(H, "ports")
%!error <must be a word> trihybrid_design(H, "ports 3 --out", "x")
%!error <text, a real number> trihybrid_design(H, "ports", struct())
%!error <array of numbers> trihybrid_design("h.mat")
%!error <drop one> trihybrid_design(H, "channel", "h.mat")

%!test # A missing Java is named.
%! usual = getenv("JAVA_HOME");
%! setenv("JAVA_HOME", "nowhere");
%! unwind_protect
%!   fail("trihybrid_design(H)", "version 17 or later");
%! unwind_protect_cleanup
%!   setenv("JAVA_HOME", usual);
%! end_unwind_protect

%!test # Each release's functions keep their arguments, and their results keep its fields.
%! source = fileparts(which("trihybrid_design"));
%! lists = glob(fullfile(source, "..", "..", "config", "released", "*", "matlab.txt"));
%! assert(!isempty(lists));
%! made = trihybrid_design(H(:, :, 1), "positions", (0:79)' * [0.1 0], "effort", 0);
%! for list = lists'
%!   for line = strsplit(strtrim(fileread(list{1})), "\n")
%!     name = regexp(line{1}, "(\\w+)\\(", "tokens", "once"){1};
%!     assert(strtok(fileread(fullfile(source, [name ".m"])), "\n"), line{1});
%!   end
%!   stored = load(fullfile(fileparts(list{1}), "hardware.mat"));
%!   assert(setdiff(fieldnames(stored), fieldnames(made)), cell(0, 1));
%! end

%!test
%! randn('state', 9);
%! H = randn(32, 2) + 1i * randn(32, 2);
%! guide = exp(1i * (1:4)) / 2;
%! d = trihybrid_design(H, 'array', 'dma', 'guide', guide, 'noise', {'1mW', '2mW'});
%! radiated = repelem(d.analog * d.digital, 4, 1) .* reshape((guide .* d.elementWeights).', [], 1);
%! G = abs(H' * radiated) .^ 2;
%! assert(log2(1 + diag(G) ./ (sum(G, 2) - diag(G) + d.noisePower)), d.rates, 1e-9);

%!test
%! d = trihybrid_design([], 'architecture', 'fd', 'prove', true);
%! assert(d.proved);
%! assert(d.globalBound >= d.objective && d.globalBound <= 1.0001 * d.objective);

%!test # The channels are those of a design, and its score comes back.
%! drawn = trihybrid_channels('trials', 3, 'seed', 5, 'rician_factor', '3dB');
%! assert(size(drawn), [80 4 3]);
%! d = trihybrid_design(drawn, 'architecture', 'pc', 'seed', 5);
%! same = trihybrid_design([], 'trials', 3, 'seed', 5, 'rician_factor', '3dB', 'architecture', 'pc');
%! assert(d.digital, same.digital);
%! s = trihybrid_evaluate(drawn, d);
%! assert(s.rates, d.rates);
%! assert(s.feasible, true(1, 3));
%! d.digital(:, :, 2) *= 2;
%! s = trihybrid_evaluate(drawn, d);
%! assert(s.feasible, [true false true]);
%! assert(strfind(s.violations, 'trial 1: the transmit power is 4'), 1);
%! assert(size(trihybrid_channels('subcarriers', 2, 'user_antennas', 3, 'trials', 5)), [2 80 4 3 5]);

%!error <one struct> trihybrid_evaluate(H, 1)

%!test
%! example = fullfile(fileparts(which("trihybrid_design")), "..", "..", "examples", "own_algorithm.m");
%! assert(strfind(evalc("source(example)"), "feasible in 20 of 20 trials") > 0);
%! assert(all(score.spectralEfficiency < best.globalBound));
%! assert(mean(score.spectralEfficiency) > 0.7 * mean(best.spectralEfficiency));

%!test # A name outside ASCII reaches Java in a locale of plain ASCII too.
%! locale = getenv("LC_ALL");
%! restore = onCleanup(@() setenv("LC_ALL", locale));
%! setenv("LC_ALL", "C");
%! name = ["caf" char([195 169]) ".json"];
%! trihybrid_design([], "out", name);
%! assert(isfile(name));
