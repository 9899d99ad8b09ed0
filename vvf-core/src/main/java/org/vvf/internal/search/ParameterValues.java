package org.vvf.internal.search;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.vvf.InputException;
import org.vvf.internal.text.Names;
import org.vvf.optimizer.Parameter;

/** A checked value for each of an algorithm's parameters. */
public final class ParameterValues {
  private final List<Parameter> parameters;

  // By name, since a record's first hash code delays the command's start.
  private final Map<String, Double> values = new HashMap<>();

  ParameterValues(String algorithm, List<Parameter> parameters, Map<String, String> given) {
    this.parameters = parameters;
    parameters.forEach(parameter -> values.put(parameter.name(), parameter.defaultValue()));
    List<String> names = parameters.stream().map(Parameter::name).toList();
    given.forEach(
        (key, text) -> {
          if (names.isEmpty()) {
            throw new InputException(algorithm + " has no parameters, but got " + key);
          }
          Parameter parameter =
              parameters.get(names.indexOf(Names.resolve(algorithm + " parameter", key, names)));
          values.put(parameter.name(), parameter.parse(text));
        });
  }

  /** A real parameter's value. */
  public double real(Parameter parameter) {
    Double value = values.get(parameter.name());
    if (value == null) {
      throw new IllegalStateException(
          parameter.name() + " is not among the algorithm's parameters()");
    }
    return value;
  }

  /** A whole-number parameter's value. */
  public int integer(Parameter parameter) {
    return (int) real(parameter);
  }

  /** A flag's value. */
  public boolean flag(Parameter parameter) {
    return real(parameter) != 0;
  }

  /** The names of the parameters whose value is the default. */
  Set<String> defaulted() {
    return parameters.stream()
        .filter(parameter -> real(parameter) == parameter.defaultValue())
        .map(Parameter::name)
        .collect(Collectors.toSet());
  }

  Map<String, String> asText() {
    Map<String, String> text = new LinkedHashMap<>();
    parameters.forEach(parameter -> text.put(parameter.name(), parameter.text(real(parameter))));
    return text;
  }
}
