def suite = new groovy.xml.XmlSlurper().parse(new File(basedir, 'target/cyk-reports/TEST-Settings.xml'))
assert suite.testcase.size() == 3
assert suite.@errors == '0'

def failed = suite.testcase.findAll { it.failure.size() > 0 }
assert failed.size() == 1
assert failed[0].@name.text().contains('left-over.txt')
assert failed[0].failure.text().contains('a prefix derives from file')
