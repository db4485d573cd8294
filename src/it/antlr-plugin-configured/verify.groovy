def reports = new File(basedir, 'target/cyk-reports')
assert reports.list().findAll { it.startsWith('TEST-') } == ['TEST-Query.xml']

def suite = new groovy.xml.XmlSlurper().parse(new File(reports, 'TEST-Query.xml'))
assert suite.@failures == '0' && suite.@errors == '0'
assert suite.testcase*.@name*.text() ==
    ['Query.cases:1', 'Query.cases:2', 'accept/queries.txt:1', 'accept/queries.txt:2', 'accept/queries.txt:4']
