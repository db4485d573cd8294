def reports = new File(basedir, 'target/cyk-reports')
assert reports.list().findAll { it.startsWith('TEST-') } == ['TEST-TemplateParser.xml']

def suite = new groovy.xml.XmlSlurper().parse(new File(reports, 'TEST-TemplateParser.xml'))
assert suite.testcase.size() == 6
assert suite.@failures == '0' && suite.@errors == '0'
