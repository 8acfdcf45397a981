@import org.sedspec.features.Level
@import org.sedspec.features.Profile
@import org.sedspec.features.FeatureFile
@import org.sedspec.reports.spec.Chapter
@import org.sedspec.reports.spec.Profiles
@import org.sedspec.reports.spec.Site
@param Site site
@template.spec.layout(site = site, file = "index.html", title = "The sed specification", body = @`
<h1>What sed must do</h1>
<p class="lead">Each requirement on sed, in one sentence, with the place in the standard that makes it and examples that run. The examples are the tests: <code>sedspec run -- sed</code> tries them on your sed.</p>
<p>The clauses restate their sources in our own words. Where the two differ, the source is right and the clause has a bug.</p>
<h2>Profiles and levels</h2>
<p>A profile is one text that a sed can be judged by. Choose one at the top of any page to see only what it asks.</p>
<table class="numbers">
<thead><tr><th scope="col">Profile</th><th scope="col">Required</th><th scope="col">Customary</th><th scope="col">Open</th><th scope="col">Untestable</th><th scope="col">Examples</th></tr></thead>
<tbody>
@for(Profile profile : site.profiles())
<tr><th scope="row">${profile.textName()}</th>
@for(Level level : Level.values())
<td>${site.clauses(profile, level)}</td>
@endfor
<td>${site.untestable(profile)}</td><td>${site.scenarios(profile)}</td></tr>
@endfor
</tbody>
</table>
<dl class="terms">
<dt><span class="level required">required</span></dt><dd>The text demands it. A sed that breaks it does not conform.</dd>
<dt><span class="level customary">customary</span></dt><dd>The text is silent, but mainstream seds agree and scripts rely on it.</dd>
<dt><span class="level open">open</span></dt><dd>Unspecified, undefined, implementation-defined or an extension. The examples name the known behaviours; a portable script relies on none.</dd>
    <dt><span class="level">untestable</span></dt><dd>No test outside the process can show it, so it is counted at no level.</dd>
</dl>
<h2>Reading an example</h2>
<p>An example starts in an empty directory, with <code>LC_ALL=C</code>. A first <code>cat</code> shows a file that is there at the start. Unless a note says otherwise, sed ends with status 0, leaves those files as they were and makes no others. <b>Copy</b> gives one exact line to paste into any POSIX shell, and <b>Trace</b> shows the reference interpreter at work, step by step; the largest examples go without.</p>
<dl class="terms">
<dt><code><i>«TAB»</i> <i>«xE9»</i></code></dt><dd>One byte that cannot be seen, by its name or in hex.</dd>
<dt><code><i>«2047*a»</i></code></dt><dd>What follows the star, that many times.</dd>
<dt><code><i>«NO-EOL»</i></code></dt><dd>The last line has no newline.</dd>
<dt><code><i>«EMPTY»</i></code></dt><dd>The last line is empty.</dd>
</dl>
<h2>Chapters</h2>
@for(Chapter chapter : site.chapters())
<section class="outline" data-for="${Profiles.shownFor(chapter.clauses())}">
<h3><a href="${chapter.file()}"><span class="number">${chapter.number()}</span> ${chapter.title()}</a></h3>
<ul>
@for(FeatureFile topic : chapter.topics())
<li data-for="${Profiles.shownFor(topic.clauses())}"><a href="${chapter.file()}#_${chapter.numberOf(topic)}">${topic.title()}</a></li>
@endfor
</ul>
</section>
@endfor
`)
