package org.trihybrid.jmhtools.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * Takes a flag's value as it is, although a JVM's {@code -ea} looks like the command's {@code -e}.
 */
public final class JvmArguments implements IParameterConsumer {
  @Override
  @SuppressWarnings("JdkObsolete")
  public void consumeParameters(Stack<String> rest, ArgSpec flag, CommandSpec command) {
    if (rest.isEmpty()) {
      throw new ParameterException(
          command.commandLine(), ((OptionSpec) flag).longestName() + " lacks its value");
    }
    List<String> values = new ArrayList<>(flag.<List<String>>getValue());
    values.add(rest.pop());
    flag.setValue(values);
  }
}
