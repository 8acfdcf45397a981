@import org.sedspec.reports.ci.TestSuite
@import org.sedspec.reports.ci.TestSuite.State
@param TestSuite.All all
$unsafe{"<?xml version=\"1.0\" encoding=\"UTF-8\"?>"}
<testsuites name="${all.name()}" tests="${all.count()}" failures="${all.count(State.FAILED)}" errors="0">
@for(TestSuite suite : all.suites())
<testsuite name="${suite.name()}" tests="${suite.cases().size()}" failures="${suite.count(State.FAILED)}" errors="0" skipped="${suite.count(State.SKIPPED)}">
@for(TestSuite.Case test : suite.cases())
@if(test.state() == State.PASSED)
<testcase classname="${test.className()}" name="${test.name()}"/>
@elseif(test.state() == State.FAILED)
<testcase classname="${test.className()}" name="${test.name()}"><failure message="${test.message()}">${test.detail()}</failure></testcase>
@else
<testcase classname="${test.className()}" name="${test.name()}"><skipped message="${test.message()}">${test.detail()}</skipped></testcase>
@endif
@endfor
</testsuite>
@endfor
</testsuites>
