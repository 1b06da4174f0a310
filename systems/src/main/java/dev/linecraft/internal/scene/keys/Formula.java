package dev.linecraft.internal.scene.keys;

import dev.linecraft.format.InputException;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses arithmetic in x, such as {@code 2 * sin(x)^2}, by recursive descent. */
public final class Formula {
  /** Short enough that neither parsing nor evaluating can overflow the stack. */
  private static final int LONGEST = 500;

  private static final Pattern TOKEN =
      Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|[a-zA-Z]\\w*|\\S");

  private final Map<String, DoubleUnaryOperator> functions = new TreeMap<>();
  private final Matcher tokens;

  /** The token to read next; empty at the end. */
  private String next = "";

  private Formula(String text) {
    tokens = TOKEN.matcher(text);
    functions.put("abs", Math::abs);
    functions.put("acos", Math::acos);
    functions.put("asin", Math::asin);
    functions.put("atan", Math::atan);
    functions.put("ceil", Math::ceil);
    functions.put("cos", Math::cos);
    functions.put("exp", Math::exp);
    functions.put("floor", Math::floor);
    functions.put("log", Math::log);
    functions.put("log10", Math::log10);
    functions.put("sign", Math::signum);
    functions.put("sin", Math::sin);
    functions.put("sqrt", Math::sqrt);
    functions.put("tan", Math::tan);
    functions.put("tanh", Math::tanh);
    advance();
  }

  public static DoubleUnaryOperator parse(String text) {
    if (text.length() > LONGEST) {
      throw new IllegalArgumentException(
          "the formula has " + text.length() + " characters; the limit is " + LONGEST);
    }
    Formula formula = new Formula(text);
    DoubleUnaryOperator function = formula.sum();
    if (!formula.next.isEmpty()) {
      throw formula.unexpected("one of + - * / % ^");
    }
    return function;
  }

  private DoubleUnaryOperator sum() {
    DoubleUnaryOperator left = product();
    while (true) {
      if (take("+")) {
        left = combine(left, product(), (a, b) -> a + b);
      } else if (take("-")) {
        left = combine(left, product(), (a, b) -> a - b);
      } else {
        return left;
      }
    }
  }

  private DoubleUnaryOperator product() {
    DoubleUnaryOperator left = power();
    while (true) {
      if (take("*")) {
        left = combine(left, power(), (a, b) -> a * b);
      } else if (take("/")) {
        left = combine(left, power(), (a, b) -> a / b);
      } else if (take("%")) {
        left = combine(left, power(), (a, b) -> a - b * Math.floor(a / b));
      } else {
        return left;
      }
    }
  }

  private DoubleUnaryOperator power() {
    if (take("-")) {
      return power().andThen(value -> -value);
    }
    DoubleUnaryOperator base = operand();
    return take("^") ? combine(base, power(), Math::pow) : base;
  }

  private DoubleUnaryOperator operand() {
    DoubleUnaryOperator function = functions.get(next);
    if (function != null) {
      advance();
      return bracketed().andThen(function);
    }
    if (next.equals("(")) {
      return bracketed();
    }
    if (take("x")) {
      return x -> x;
    }
    double value =
        next.equals("pi")
            ? Math.PI
            : next.equals("e")
                ? Math.E
                : next.matches("\\.?\\d.*") ? Double.parseDouble(next) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw unexpected(
          "a number, x, pi, e, a bracket or one of " + String.join(", ", functions.keySet()));
    }
    advance();
    return x -> value;
  }

  private DoubleUnaryOperator bracketed() {
    expect("(");
    DoubleUnaryOperator inside = sum();
    expect(")");
    return inside;
  }

  private static DoubleUnaryOperator combine(
      DoubleUnaryOperator left, DoubleUnaryOperator right, DoubleBinaryOperator operator) {
    return x -> operator.applyAsDouble(left.applyAsDouble(x), right.applyAsDouble(x));
  }

  private void expect(String token) {
    if (!take(token)) {
      throw unexpected(InputException.quote(token));
    }
  }

  private boolean take(String token) {
    boolean there = next.equals(token);
    if (there) {
      advance();
    }
    return there;
  }

  private void advance() {
    next = tokens.find() ? tokens.group() : "";
  }

  private IllegalArgumentException unexpected(String wanted) {
    String found =
        next.isEmpty()
            ? "ends"
            : "has " + InputException.quote(next) + " at character " + (tokens.start() + 1);
    return new IllegalArgumentException("the formula " + found + " where it needs " + wanted);
  }
}
