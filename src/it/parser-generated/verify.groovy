def log = new File(basedir, 'build.log').text
assert log.contains('Cases run: 3, Failures: 0, Errors: 0')
assert log.contains('Cases run: 4, Failures: 1, Errors: 0')

def suite = new groovy.xml.XmlSlurper().parse(new File(basedir, 'target/cyk-reports/TEST-Script.xml'))
def failure = suite.testcase.find { it.@name == 'lists.cases:2' }.failure
assert failure.@message.text().contains('the generated parser refuses this input, which list derives')
