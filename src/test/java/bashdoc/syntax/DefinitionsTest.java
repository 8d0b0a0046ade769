package bashdoc.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.model.SourceFile;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefinitionsTest {
  private static Outline scan(String name, String text) {
    return new Outline(Parser.parse(new SourceFile(name, "/" + name, text)));
  }

  private static String found(Outline outline) {
    return outline.definitions().stream()
        .map(function -> function.name() + "@" + function.line())
        .collect(Collectors.joining(" "));
  }

  /** In each script, "¶" is a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
      one(){ :; }; two ( ) { :; } && function three { :; } => one@1 two@1 three@1
      function late¶{¶:¶}¶function both() ( : ) => late@1 both@5
      loop() while :; do :; done¶test() [[ -n $1 ]]¶sum() (( 1 + 1 )) => loop@1 test@2 sum@3
      a.b::c-d+e() { :; }¶function x/y?z { :; } => a.b::c-d+e@1 x/y?z@2
      outer() {¶  inner() { :; }¶}¶after() { :; } => outer@1 inner@2 after@4
      cat <<A <<-"B"¶no() { :; }¶A¶\tnor() { :; }¶\tB¶yes() { :; } => yes@6
      x='¶no() { :; }¶' y="¶nor() { $(echo ")") }¶"¶yes() { :; } => yes@6
      a=() b+=() c=(no # it's¶ nor)¶yes() { :; } => yes@3
      echo $((1 << 4)) $[1 << 2]; (( x <<= 1 )); a[1<<2]=3¶yes() { :; } => yes@2
      echo "$(case x in (a) echo ')' ;; b|c) ;; esac)"¶yes() { :; } => yes@2
      case $1 in¶ fake) one() { :; } ;;¶ @(a|b)) two() { :; } ;&¶esac => one@2 two@3
      echo ${x#\\}} ${#y} $# a#b `echo '}'` $'\\''¶yes() { :; } => yes@2
      [[ $x =~ ^(a|b)\\(\\)$ && y < z ]]¶yes() { :; } => yes@2
      echo no \\¶ function nor¶eval 'never() { :; }'¶yes() { :; } => yes@4
      diff <(sort <<<"a") >(cat)¶yes() { :; } => yes@2
      {% if ready %}¶yes() { echo {{ name | quote }}; }¶{% endif %}¶{{ made }}() { :; } => yes@2
      """)
  void findsEveryFunctionAndNoFalseOne(String script, String expected) {
    Outline outline = scan("a.sh", script.replace('¶', '\n'));
    assertThat(found(outline)).isEqualTo(expected);
    assertThat(outline.problems()).isEmpty();
  }

  @Test
  void readsZsh() {
    String script =
        "for f (*(N)) print ${(s:/:)f}\nfunction a b { print 1 }\n() { local x }\nif [[ -n $x ]] { print }\nlast() { : }\n";
    assertThat(found(scan("a.zsh", script))).isEqualTo("a@2 b@2 last@5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo \"open",
        "echo 'open",
        "x=$(open",
        "x=${open",
        "x=(open",
        "echo `open",
        "[[ open"
      })
  void reportsWhatIsNeverClosedAndGoesOn(String fault) {
    Outline outline =
        scan("a.sh", "before() ( : )\n" + fault + "\nfunction after if :; then :; fi\n");
    assertThat(found(outline)).isEqualTo("before@1 after@3");
    assertThat(outline.problems())
        .singleElement()
        .satisfies(problem -> assertThat(problem.range().line()).isEqualTo(2));
  }

  @Test
  void knowsWhereABodyEnds() {
    List<Definition> found = scan("a.sh", "f() {\n  echo '}'\n  g() { :; }\n}\n").definitions();
    assertThat(found).extracting(Definition::endLine).containsExactly(4, 3);
    assertThat(found).extracting(Definition::nested).containsExactly(false, true);
  }
}
