function run_jar(words, folder)
%RUN_JAR Run trihybrid.jar, and raise its errors and warnings here.
%   No text of the user's reaches the shell. Java reads its arguments from a file in the
%   folder, and the shell takes the three paths from variables, which it does not parse again.

list = fullfile(folder, 'arguments.txt');
messages = fullfile(folder, 'messages.txt');
options = regexp(getenv('JAVA_OPTS'), '\S+', 'match');
write_arguments(list, [options, {'-jar', find_jar()}, words]);

java_command = 'java';
if ~isempty(getenv('JAVA_HOME'))
    java_command = fullfile(getenv('JAVA_HOME'), 'bin', 'java');
end
setenv('TRIHYBRID_RUN_JAVA', java_command);
setenv('TRIHYBRID_RUN_LIST', list);
setenv('TRIHYBRID_RUN_LOG', messages);
if ispc()
    [status, ~] = system('call "%TRIHYBRID_RUN_JAVA%" "@%TRIHYBRID_RUN_LIST%" 2>"%TRIHYBRID_RUN_LOG%"');
else
    % MATLAB may run csh, which cannot redirect standard error alone. In a locale of plain
    % ASCII, Java could not name a file with an accent.
    [status, ~] = system(['/bin/sh -c ''case $(locale charmap 2>/dev/null) in ' ...
        'ANSI_X3.4-1968 | US-ASCII | ASCII) export LC_ALL=C.UTF-8 ;; esac; ' ...
        'exec "$TRIHYBRID_RUN_JAVA" "@$TRIHYBRID_RUN_LIST" 2>"$TRIHYBRID_RUN_LOG" </dev/null''']);
end
report(status, strrep(fileread(messages), [folder filesep], ''));
end

function report(status, printed)
% Scanning for text, unlike regexp, also takes bytes that are not UTF-8.
lines = strsplit(strrep(printed, char(13), ''), char(10));
warned = strncmp(lines, 'trihybrid: warning: ', 20);
for line = lines(warned)
    warning('trihybrid:warning', '%s', line{1}(21:end));
end
rest = strtrim(strjoin(lines(~warned), char(10)));
start = strfind(rest, 'trihybrid: ');
if status == 2 && ~isempty(start)
    error('trihybrid:badInput', '%s', rest(start(1) + 11:end));
elseif status ~= 0 && ~(status == 1 && isempty(rest))
    % A quiet 1 is a broken constraint, which the result of evaluate tells.
    error('trihybrid:java', ...
        'Java ended with code %d; it must be version 17 or later, in JAVA_HOME or the PATH.\n%s', ...
        status, rest);
end
end

function jar = find_jar()
here = fileparts(fileparts(mfilename('fullpath')));
places = {fullfile(here, 'trihybrid.jar'), fullfile(here, '..', '..', 'cli', 'target', 'trihybrid.jar')};
if ~isempty(getenv('TRIHYBRID_JAR'))
    places = {getenv('TRIHYBRID_JAR')};
end
found = places(cellfun(@isfile, places));
if isempty(found)
    error('trihybrid:noJar', ...
        'cannot find %s; run "mvn -DskipTests package" in the project, or set TRIHYBRID_JAR', places{end});
end
jar = found{1};
end

function write_arguments(list, words)
[file, cause] = fopen(list, 'w');
if file < 0
    error('trihybrid:noFolder', 'cannot write %s: %s', list, cause);
end
closer = onCleanup(@() fclose(file));
for word = words
    escaped = strrep(strrep(word{1}, '\', '\\'), '"', '\"');
    escaped = strrep(strrep(escaped, char(10), '\n'), char(13), '\r');
    line = ['"' escaped '"' char(10)];
    % Java reads the system's encoding. Outside Windows, Octave's text is a file name's own bytes.
    if ispc() || ~exist('OCTAVE_VERSION', 'builtin')
        line = unicode2native(line);
    end
    fwrite(file, line, 'uint8');
end
end
