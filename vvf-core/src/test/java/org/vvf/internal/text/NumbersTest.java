package org.vvf.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void aPercentageNeverRoundsUpToWhatItMisses() {
    assertThat(Numbers.percent(0.95276)).isEqualTo("95.28%");
    assertThat(Numbers.percent(0.99999)).isEqualTo("99.999%");
    assertThat(Numbers.percent(0.949996, 0.95)).isEqualTo("94.9996%");
    assertThat(Numbers.percent(1 - 1e-15)).isEqualTo("100.00%");
  }

  @Test
  void significantDigitsKeepTheWholePartAndTheDirection() {
    assertThat(Numbers.significant(12345.678, 3)).isEqualTo("12,346");
    assertThat(Numbers.significant(0.00123456, 2)).isEqualTo("0.0012");
    assertThat(Numbers.significant(1.2301, 3, RoundingMode.UP)).isEqualTo("1.24");
    assertThat(Numbers.significant(0, 3)).isEqualTo("0");
  }

  @Property(tries = 300, seed = "1")
  void exactTextReadsBackWithoutAnExponent(
      @ForAll long digits, @ForAll @IntRange(min = -30, max = 0) int exponent) {
    double value = (double) digits * Math.pow(10, exponent);
    assertThat(Numbers.exact(value)).matches("-?\\d+(\\.\\d+)?");
    assertThat(Double.parseDouble(Numbers.exact(value))).isEqualTo(value);
  }

  @Property(tries = 2000, seed = "1")
  void digitsAreThoseOfTheJdk(@ForAll long whole, @ForAll @IntRange(min = -8, max = 25) int scale) {
    double value = BigDecimal.valueOf(whole, scale).doubleValue();
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();

    assertThat(Numbers.exact(value)).isEqualTo(exact.toPlainString());
    assertThat(Numbers.significant(value, 20))
        .isEqualTo(String.format(Locale.ROOT, "%,." + Math.max(0, exact.scale()) + "f", exact));
    assertThat(Numbers.count(whole)).isEqualTo(String.format(Locale.ROOT, "%,d", whole));
  }
}
