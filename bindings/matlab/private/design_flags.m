function flags = design_flags(H, pairs, folder)
%DESIGN_FLAGS Turn the arguments into flags, and save their arrays in the folder.

if mod(numel(pairs), 2) ~= 0
    error('trihybrid:badInput', 'the settings must be pairs of a name and a value');
end
flags = {};
names = {};
for at = 1:2:numel(pairs)
    name = setting_name(pairs{at});
    value = pairs{at + 1};
    if isnumeric(value) && isempty(value)
        continue
    end
    if any(strcmp(name, {'positions', 'guide'})) && isnumeric(value)
        value = save_array(folder, name, value);
    end
    names{end + 1} = name; %#ok<AGROW>
    flags{end + 1} = ['--' name '=' value_text(name, value)]; %#ok<AGROW>
end

if ~isnumeric(H)
    error('trihybrid:badInput', ...
        'H must be an array of numbers, not %s; for a file, pass [] and ''channel''', class(H));
end
if isequal(size(H), [0 0])
    return
end
if any(strcmp(names, 'channel'))
    error('trihybrid:badInput', 'H and ''channel'' both give the channels; drop one of the two');
end
flags{end + 1} = ['--channel=' save_array(folder, 'H', H)];
if ~any(strcmp(names, 'axes')) && ~isvector(H) && ndims(H) <= 3
    flags{end + 1} = '--axes=point,user,trial';
end
end

function name = setting_name(given)
if ~is_text(given) || isempty(regexp(char(given), '^[A-Za-z][A-Za-z_-]*$', 'once'))
    error('trihybrid:badInput', 'a setting''s name must be a word, such as ''max_power''');
end
name = strrep(lower(char(given)), '_', '-');
end

function text = value_text(name, value)
if is_text(value)
    text = char(value);
elseif iscellstr(value) || isstring(value)
    text = strjoin(cellstr(value(:)'), ',');
elseif islogical(value) && isscalar(value)
    text = sprintf('%d', value);
elseif isnumeric(value) && isreal(value) && isvector(value)
    if isinteger(value)
        text = sprintf('%d,', value);
    else
        % Seventeen digits read back to the same bits.
        text = sprintf('%.17g,', full(value));
    end
    text = text(1:end - 1);
    if strcmp(name, 'grid')
        text = strrep(text, ',', 'x');
    end
else
    error('trihybrid:badInput', '''%s'' must be text, a real number or a vector of them', name);
end
if any(text == 0)
    error('trihybrid:badInput', '''%s'' holds a null character', name);
end
end

function yes = is_text(value)
yes = (ischar(value) && size(value, 1) <= 1) || (isstring(value) && isscalar(value));
end

function file = save_array(folder, name, array)
file = fullfile(folder, [name '.mat']);
if 16 * numel(array) >= 2 ^ 31
    error('trihybrid:badInput', '%s takes 2 GB or more; pass it in parts', name);
end
variables.(name) = full(double(array)); %#ok<STRNU>
save(file, '-v6', '-struct', 'variables');
end
