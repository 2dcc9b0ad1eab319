package org.trihybrid.cli.common;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Stack;
import org.trihybrid.io.internal.settings.Setting;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.io.internal.settings.Switch;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command a flag for each line of the table of settings. The parser keeps them as text. */
public class SettingFlags implements CommandLine.IModelTransformer {
  @Override
  public final CommandSpec transform(CommandSpec command) {
    for (Setting<?> setting : SettingTable.all()) {
      if (takes(setting)) {
        OptionSpec.Builder option =
            OptionSpec.builder("--" + setting.name())
                .type(String.class)
                .paramLabel(setting.label())
                .description(help(setting));
        if (setting.isSwitch()) {
          option.arity("0..1").fallbackValue("on").preprocessor(SettingFlags::standAlone);
        }
        command.addOption(option.build());
      }
    }
    return command;
  }

  /** Keeps a switch from taking the next word, such as a scenario's file, as its value. */
  private static boolean standAlone(
      Stack<String> words, CommandSpec command, ArgSpec option, Map<String, Object> info) {
    if (" ".equals(info.get("separator")) && !words.isEmpty() && !Switch.isWord(words.peek())) {
      words.push("on");
    }
    return false;
  }

  /** Tells whether the command has this flag. */
  protected boolean takes(Setting<?> setting) {
    return setting.scope() != Setting.Scope.SWEEP;
  }

  /** Returns a flag's help. */
  protected String help(Setting<?> setting) {
    return setting.help();
  }

  /** Returns the text of each setting that was typed, by its name. */
  public static Map<String, String> typed(CommandSpec command) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
      String name = option.longestName().substring("--".length());
      if (SettingTable.has(name)) {
        texts.put(name, option.getValue());
      }
    }
    return texts;
  }
}
