@import java.util.List
@import java.util.Map
@import java.util.Set
@import org.sedspec.features.Clause
@import org.sedspec.features.Profile
@import org.sedspec.reports.spec.Profiles
@import org.sedspec.reports.spec.Site
@import org.sedspec.reports.spec.Traceability
@param Site site
@template.spec.layout(site = site, file = "traceability.html", title = "Traceability", body = @`
<h1>Traceability</h1>
<p class="lead">Every paragraph of each text, with the clauses that come from it or the reason that none does. A list item or a table counts as a paragraph.</p>
<p class="jump" data-for="all">
@for(Profile text : site.traceability().texts().keySet())
<a href="#${text.id()}">${text.textName()}</a>
@endfor
</p>
@for(Map.Entry<Profile, Traceability.Text> text : site.traceability().texts().entrySet())
<section data-for="${Profiles.shownFor(Set.of(text.getKey()), true)}">
<h2 id="${text.getKey().id()}">${text.getKey().textName()}</h2>
<p>${text.getValue().cited()} of its ${text.getValue().paragraphs()} paragraphs have a clause.</p>
<table class="paragraphs">
<thead><tr><th scope="col">¶</th><th scope="col">Topic</th><th scope="col">Clauses, or why there is none</th></tr></thead>
@for(Map.Entry<String, List<Traceability.Entry>> section : text.getValue().sections().entrySet())
<tbody>
<tr><th scope="rowgroup" colspan="3">${section.getKey()}</th></tr>
@for(Traceability.Entry entry : section.getValue())
<tr id="${Traceability.anchor(entry.paragraph().source())}"><td>${entry.paragraph().source().paragraph()}</td><td>${entry.paragraph().topic()}</td><td>
@for(Clause clause : entry.clauses())
<a href="${site.link(clause)}" title="${clause.title()}"><code>${clause.id()}</code></a>
@else
<span class="remark">${entry.paragraph().reason().orElse("No clause cites it, and no reason is given.")}</span>
@endfor
</td></tr>
@endfor
</tbody>
@endfor
</table>
</section>
@endfor
`)
