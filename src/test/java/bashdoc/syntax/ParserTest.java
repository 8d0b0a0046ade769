package bashdoc.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.model.SourceFile;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In each script, "¶" is a line end. */
class ParserTest {
  private static Tree parse(String name, String script) {
    Tree tree = Parser.parse(new SourceFile(name, "/" + name, script.replace('¶', '\n')));
    TreeText.requireNesting(tree.root());
    return tree;
  }

  private static String shape(Tree tree) {
    return TreeText.of(tree.root(), tree.source().text()).replace('\n', '¶');
  }

  private static List<String> faults(Tree tree) {
    return tree.problems().stream()
        .map(problem -> problem.range().line() + " " + problem.message().split(" ")[1])
        .sorted()
        .toList();
  }

  private static List<String> functions(Tree tree) {
    return tree.functions().stream()
        .map(function -> function.names().get(0).written() + (function.nested() ? "*" : ""))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
      a b; c¶d & => (a b); (c); Background((d))
      a && b ||¶c | d => AndOr(&| (a) (b) Pipeline((c) (d)))
      ! time -p a |& b => Pipeline(! (a) (b))
      a 2>&1 >>x <<<y &>z => (a Redirection(2>& 1) Redirection(>> x) Redirection(<<< y) Redirection(&> z))
      { a; } >x => Redirected(Group((a)) Redirection(> x))
      ((a); b) => Subshell(Subshell((a)); (b))
      if a; then b; elif c¶then d; else e; fi => If(Branch((a) (b)) Branch((c) (d)) Branch((e)))
      if [[ a ]] then b; fi => If(Branch(Test(a) (b)))
      until a; do b; done => While((a) (b))
      for x¶in a b; do c; done => For(x a b (c))
      for x do c; done => For(x (c))
      for ((i=0; i<n; i++)) { c; } => For(Arithmetic(Name(i=) = 0 Name(i) < Name(n) Name(i=) ++) Group((c)))
      case $x in (a|b) c;; done) ;& *) d; esac => Case($x Arm(a b (c)) Arm(done) Arm(* (d)))
      f() { a; } >x => Function(f Redirected(Group((a)) Redirection(> x)))
      coproc W { cat; }; coproc cat x => Coprocess(W Group((cat))); Coprocess(COPROC (cat x))
      [[ $a =~ ^(b| c)$ && ! ( d < e ) ]] => Test($a =~ ^(b| c)$ && ! ( d < e ))
      echo if } fi => (echo if } fi)
      a'b c'\\d$'\\x41' => (<a Quoted(b c) Quoted(d) Quoted(A)>)
      "a $b \\$ \\c $" => (DoubleQuoted(a  $b   Quoted($)  \\c $))
      a $12 ${10} $$ ${#} ${#x} ${!y} => (a <$1 2> $10 $$ $# $#x $!y)
      a ${x[i]:-$(b)} ${y##*/} "${z:-it's}" => (a $x:-(i Substitution((b))) $y##(*/) DoubleQuoted($z:-(it's)))
      a `b \\`c\\` '$2'` <(d) => (a Substitution((b Substitution((c)) Quoted($2))) Substitution((d)))
      a $((x += 16#f << $y)) => (a Arithmetic(Name(x=) += 16 f << $y))
      x=1 y+=2 a z=3 => (<Target(x) 1> <Target(y+) 2> a z=3)
      local a[1 + 2]=b c=(# it's¶[k]=v w) => (local <Target(a 1 + 2) b> <Target(c) ArrayValue(<Target(k) v> w)>)
      a <<E <<'F'¶$x $(b '$2')¶E¶$y¶F¶c => (a Redirection(<< Heredoc(<$x   Substitution((b Quoted($2))) ¶>)) Redirection(<< Heredoc($y))); (c)
      x=$(a <<E¶b¶E) => (<Target(x) Substitution((a Redirection(<< Heredoc(b))))>)
      a @(b|c d) {{x,y}/z,w} '{{.Id}}' => (a @(b|c d) {{x,y}/z,w} Quoted({{.Id}}))
      {% if x %}¶a {{ b | c }}¶{% endif %} => (Template); (a Template); (Template)
      @test "x" { a; } => (@test DoubleQuoted(x)); Group((a))
      """)
  void readsBash(String script, String expected) {
    Tree tree = parse("a.bash", "#!/bin/bash¶" + script);
    assertThat(shape(tree)).isEqualTo(expected);
    assertThat(tree.problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
      a b () { c } => Function(a b Group((c)))
      f() {c d} => Function(f Group((c d)))
      if [[ a ]] { b } else { c } => If(Branch(Test(a) Group((b))) Branch(Group((c))))
      for k v (a *(N)) b => For(k v a *(N) (b))
      repeat 3; do a; done => For(3 (a))
      { a } always { b } => Group((a)); Group((b))
      case x { (a|b)c) d ;; } => Case(x Arm((a|b)c (d)))
      a ${(j:,:)b} ${c:-%F{red}} $#d => (a $b $c:-(%F{red}) $#d)
      """)
  void readsZsh(String script, String expected) {
    for (String name : List.of("a.zsh", ".zshrc")) {
      Tree tree = parse(name, script);
      assertThat(shape(tree)).isEqualTo(expected);
      assertThat(tree.problems()).isEmpty();
    }
  }

  @Test
  void offsetsCountUnitsAndEndAfterTheNode() {
    SimpleCommand command = (SimpleCommand) parse("a.sh", " 😀 -l # x").root().statements().get(0);
    assertThat(List.of(command.start(), command.end(), command.words().get(1).start()))
        .containsExactly(1, 6, 4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
      f() {¶  if a; then¶    b¶}¶g() { :; } => 2 if
      f() {¶  if a; then¶    if b; then¶      c¶  fi¶}¶g() { :; } => 3 if
      f() {¶  while a; do¶}¶g() { :; } => 2 loop
      f() {¶  case a in¶    b) c ;;¶}¶g() { :; } => 2 case
      f() {¶  a¶¶# Doc.¶g() { :; } => 1 function
      f() {¶  a "b¶}¶g() { c "d"; } => 2 quote
      f() {¶  a ${b¶}¶g() { :; } => 2 ${
      f() {¶  [[ a¶}¶g() { [[ b ]]; } => 2 [[
      f() {¶  cat <<E¶  text¶  E¶}¶g() { :; } => 2 heredoc
      f() {¶  cat <<E¶}¶g() { :; } => 2 heredoc
      f() { :; }¶( a¶g() { :; } => 2 subshell
      f() { :; }¶case a in b) c ;;¶g() { :; } => 2 case
      """)
  void namesWhatIsNeverClosedAndKeepsLaterFunctions(String script, String fault) {
    Tree tree = parse("a.sh", script);
    assertThat(faults(tree)).containsExactly(fault);
    assertThat(functions(tree)).containsExactly("f", "g");
  }

  @Test
  void anErrorIsANode() {
    assertThat(shape(parse("a.sh", "fi; a &&; if b; then c")))
        .isEqualTo("Fault; AndOr(& (a) Fault); If(Branch((b) (c); Fault))");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo \"open¶}",
        "echo 'open¶}",
        "x=$(open¶}",
        "x=(a¶}",
        "echo `open¶}",
        "echo ${x¶}",
        "if a; then¶}",
        "cat <<E¶}",
        ":"
      })
  void noNumberOfErrorsHidesAFunction(String rest) {
    for (int count : List.of(5, 40, 1501)) {
      Tree tree =
          parse(
              "a.sh",
              IntStream.range(0, count)
                  .mapToObj(i -> "# Doc.¶f" + i + "() {¶  " + rest + "¶")
                  .collect(Collectors.joining()));
      assertThat(functions(tree))
          .isEqualTo(IntStream.range(0, count).mapToObj(i -> "f" + i).toList());
      assertThat(tree.problems()).hasSize(count);
      assertThat(tree.comments()).hasSize(count).allMatch(comment -> comment.function() < 0);
    }
  }
}
