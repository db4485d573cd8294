// This project is a promise to users: a later release must build it as it is. Do not edit it.
def log = new File(basedir, 'build.log').text
assert log.contains('Cases run: 16, Failures: 0, Errors: 0, Skipped: 1')
def calc = new groovy.xml.XmlSlurper().parse(new File(basedir, 'target/reports/TEST-calc.xml'))
assert [calc.@tests, calc.@failures, calc.@errors, calc.@skipped]*.text() == ['11', '0', '0', '1']
assert calc.testcase[0].@name == 'calc.cases:2'
assert new File(basedir, 'target/reports/lcov.info').text.contains('FN:1,sum')
['reports/index.html', 'reports/explain.txt', 'list-cnf.ebnf', 'cyk/Call.cases'].each {
  assert new File(basedir, "target/$it").length() > 0
}
assert new File(basedir, 'target/cyk/Call-diff.cases').text =~ /(?m)^accept: /
