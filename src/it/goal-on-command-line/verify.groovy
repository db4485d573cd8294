def (plain, withId) = new File(basedir, 'build.log').text.split('BUILD FAILURE')
// Each suite has the settings of its own execution, and of no other.
assert plain.contains('Cases run: 3, Failures: 0, Errors: 1')
assert plain.contains('suite spec fails')
assert plain.contains('below the minimumCoverage of 100%')
assert plain.contains('this run lacks <failOnWarning> of the execution spec')
assert plain.contains('run cyk:verify@spec')
assert !withId.contains('this run lacks')
assert withId.contains('minimumCoverage')
