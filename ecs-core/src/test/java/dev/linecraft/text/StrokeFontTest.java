package dev.linecraft.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.sun.management.ThreadMXBean;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.Space;
import dev.linecraft.shape.Detail;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StrokeFontTest {
  private static final String ALL =
      IntStream.rangeClosed('!', '~')
              .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
          + "°±×";

  private final StrokeFont font = new StrokeFont().size(24);

  private static BoundingBox box(LinePath path) {
    BoundingBox box = new BoundingBox().inf();
    for (int i = 0; i < path.pointCount(); i++) {
      box.ext(path.x(i), path.y(i), path.z(i));
    }
    return box;
  }

  private float[] points(String text) {
    return font.path(text).toArray(3);
  }

  @Test
  void everyCharacterHasItsOwnDrawingInsideItsCell() {
    Set<String> drawings = new HashSet<>();
    for (char character : ALL.toCharArray()) {
      String text = String.valueOf(character);
      LinePath path = font.path(text);
      assertThat(path.type()).isEqualTo(LineType.DISCRETE);
      assertThat(path.pointCount())
          .as(text)
          .isEven()
          .isPositive()
          .isEqualTo((int) font.pointCount(text));
      assertThat(box(path).min.x).as(text).isNotNegative();
      assertThat(box(path).max.x).as(text).isLessThanOrEqualTo(font.width(text));
      // A descender of one line must clear an ascender of the next.
      assertThat(box(path).min.y).as(text).isGreaterThan(-8);
      assertThat(box(path).max.y).as(text).isLessThan(29);
      for (int segment = 0; segment < path.segmentCount(); segment++) {
        assertThat(path.segmentLength(segment)).as(text).isPositive();
      }
      drawings.add(Arrays.toString(path.toArray(2)));
    }
    assertThat(drawings).hasSize(97);
  }

  @Test
  void capitalsAndDigitsAreAsHighAsTheSizeAndDescendersHang() {
    for (char character : "ABCDEFGHIJKLMNOPRSTUVWXYZ0123456789".toCharArray()) {
      BoundingBox box = box(font.path(String.valueOf(character)));
      assertThat(box.min.y).as("%c", character).isCloseTo(0, within(1e-4f));
      assertThat(box.max.y).as("%c", character).isCloseTo(24, within(1e-4f));
    }
    for (char character : "gjpqy".toCharArray()) {
      assertThat(box(font.path(String.valueOf(character))).min.y).isLessThan(-6);
    }
  }

  @Test
  void spacingsAreInSizes() {
    font.characterSpacing(2).lineSpacing(3);
    assertThat(points("  H")).containsExactly(font.path("H", 96, 0).toArray(3));
    assertThat(points("\n\nH")).containsExactly(font.path("H", 0, -144).toArray(3));
    assertThat(font.width("H\nHHH\nHH") - font.width("H")).isEqualTo(96);
    assertThat(font.height("H\nH\nH")).isEqualTo(24 + 144);
  }

  @Test
  void anEmptyTextHasNoPointsAndNoSize() {
    assertThat(points("")).isEmpty();
    assertThat(points(" \n ")).isEmpty();
    assertThat(font.width("")).isZero();
    assertThat(font.height("")).isZero();
  }

  @Test
  void everyKindOfNewLineIsOne() {
    assertThat(points("a\r\nb\rc\n\r\nd")).containsExactly(points("a\nb\nc\n\nd"));
    assertThat(font.height("a\r\nb")).isEqualTo(font.height("a\nb"));
  }

  @Test
  void unknownCharactersTakeNoRoom() {
    String odd = "aé\t😀" + (char) 0xD83D + "b\0÷c\u007f";
    font.align(HorizontalAlign.RIGHT);
    assertThat(points(odd)).containsExactly(points("abc"));
    assertThat(font.width(odd)).isEqualTo(font.width("abc"));
  }

  @Test
  void upperCaseChangesOnlyTheSmallLettersThatTheFontHas() {
    float[] capitals = points("IZ 1°×");
    font.letterCase(LetterCase.UPPER);
    assertThat(points("iıßz 1°×")).containsExactly(capitals);
  }

  @Test
  void eachLineIsAlignedByItself() {
    font.align(HorizontalAlign.CENTER);
    assertThat(box(font.path("HHHHH", 100, 0)).getCenterX()).isCloseTo(100, within(1e-4f));
    assertThat(box(font.path("     \nHH", 100, 0)).getCenterX()).isCloseTo(100, within(1e-4f));
    font.align(HorizontalAlign.RIGHT);
    assertThat(box(font.path("     \n__", 100, 0)).max.x).isCloseTo(100, within(1e-4f));
  }

  @Test
  void verticalAlignmentGoesByCapitals() {
    assertThat(box(font.align(VerticalAlign.TOP).path("H\nH", 0, 7)).max.y).isEqualTo(7);
    assertThat(box(font.align(VerticalAlign.MIDDLE).path("H\nH", 0, 7)).getCenterY()).isEqualTo(7);
    assertThat(box(font.align(VerticalAlign.BOTTOM).path("H\nH", 0, 7)).min.y).isEqualTo(7);
  }

  @Test
  void wrappingBreaksAtSpacesAndSplitsOnlyWordsThatAreTooLong() {
    float seven = font.width("1234567");
    assertThat(font.wrap("one two three\nfour unbreakable", seven))
        .isEqualTo("one two\nthree\nfour\nunbreak\nable");
    assertThat(font.wrap("ab", 0)).isEqualTo("a\nb");
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      String text =
          random
              .ints(40, 0, 8)
              .collect(
                  StringBuilder::new,
                  (out, letter) -> out.append("abcdeé  ".charAt(letter)),
                  StringBuilder::append)
              .toString();
      String wrapped = font.wrap(text, seven);
      assertThat(font.width(wrapped)).as(text).isLessThanOrEqualTo(seven);
      assertThat(wrapped.replaceAll("\\s", "")).isEqualTo(text.replaceAll("\\s", ""));
    }
  }

  @Test
  void textCanBeWrittenAtAnIndex() {
    LinePath line = LinePath.of2D(0, 0, 50, 0).type(LineType.DISCRETE);
    line.write(2, font.path("Hi", 5, 5));
    assertThat(line.removeRange(0, 2).toArray(3)).containsExactly(font.path("Hi", 5, 5).toArray(3));
  }

  @Test
  void rewritingReplacesTheTextAndLeavesAnEqualOneAlone() {
    LinePath line = LinePath.of2D(1, 2, 3, 4, 5, 6).space(Space.SCREEN);
    font.rewrite(line, "1000");
    font.rewrite(line, "7");
    assertThat(line.toArray(3)).containsExactly(points("7"));
    assertThat(line.type()).isEqualTo(LineType.DISCRETE);
    assertThat(line.space()).isEqualTo(Space.SCREEN);
    int version = line.points().version();
    font.rewrite(line, "7");
    assertThat(line.points().version()).isEqualTo(version);
  }

  @Test
  void aCounterMakesNoGarbage() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    LinePath line = new LinePath();
    StringBuilder text = new StringBuilder(32);
    long allocated = 0;
    for (int round = 0; round < 2; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int score = 0; score < 2000; score++) {
        text.setLength(0);
        font.rewrite(line, text.append("Score ").append(score));
      }
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(allocated).as("bytes in 2,000 rewrites").isLessThan(2000);
  }

  @Test
  void aCopyAndAResizedFontKeepNoOldLetters() {
    font.characterSpacing(1)
        .lineSpacing(2)
        .hinting(1)
        .letterCase(LetterCase.UPPER)
        .align(HorizontalAlign.RIGHT)
        .align(VerticalAlign.TOP);
    float[] large = points("ab\nc");
    StrokeFont copy = font.copy();
    assertThat(box(font.size(10).path("A")).getHeight()).isEqualTo(10);
    assertThat(copy.path("ab\nc").toArray(3)).containsExactly(large);
  }

  @Test
  void badValuesAreRefusedAndChangeNothing() {
    assertThatThrownBy(() -> font.size(0)).hasMessage("size is 0.0; it must be more than 0");
    assertThatThrownBy(() -> font.lineSpacing(Float.NaN))
        .hasMessageContaining("line spacing is NaN");
    assertThatThrownBy(() -> font.hinting(-1)).hasMessageContaining("0 or more");
    LinePath line = font.path("kept");
    assertThatThrownBy(() -> font.rewrite(line, "lost", Float.NaN, 0))
        .hasMessageContaining("finite");
    assertThat(line.toArray(3)).containsExactly(points("kept"));
  }

  @Test
  void curvesKeepToTheDetail() {
    // An o is four quarter turns, and its first segment again.
    assertThat(font.detail(Detail.segments(3)).path("o").segmentCount()).isEqualTo(13);
    LinePath fine = font.detail(Detail.segments(50)).path("S");
    LinePath coarse = font.detail(Detail.tolerance(0.2f)).path("S");
    assertThat(coarse.segmentCount()).isLessThan(30);
    for (int i = 0; i < fine.pointCount(); i++) {
      float nearest = Float.MAX_VALUE;
      for (int j = 0; j < coarse.pointCount(); j += 2) {
        nearest =
            Math.min(
                nearest,
                Intersector.distanceSegmentPoint(
                    coarse.x(j),
                    coarse.y(j),
                    coarse.x(j + 1),
                    coarse.y(j + 1),
                    fine.x(i),
                    fine.y(i)));
      }
      assertThat(nearest).isLessThanOrEqualTo(0.2f);
    }
  }
}
