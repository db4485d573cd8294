for (release in ['4.9.3', '4.13.2']) {
  def lexer = new File(basedir, "target/$release/generated-sources/antlr4/org/example/OutlineLexer.java")
  assert lexer.text.contains("by ANTLR $release")

  def report = new File(basedir, "target/$release/cyk-reports/TEST-OutlineParser.xml")
  def suite = new groovy.xml.XmlSlurper().parse(report)
  assert suite.testcase.size() == 5
  assert suite.@failures == '0' && suite.@errors == '0'
}
