@import org.sedspec.features.Clause
@import org.sedspec.features.Profile
@import org.sedspec.features.FeatureFile
@import org.sedspec.reports.spec.Chapter
@import org.sedspec.reports.spec.Profiles
@import org.sedspec.reports.spec.Site
@param Site.ChapterPage page
!{Site site = page.site(); Chapter chapter = page.chapter();}
@template.spec.layout(site = site, file = chapter.file(), title = chapter.title(), body = @`
<h1><span class="number">${chapter.number()}</span> ${chapter.title()}</h1>
@for(Profile profile : site.profiles())
@if(chapter.clauses().stream().noneMatch(clause -> clause.isIn(profile)))
<p class="lead" data-for="${profile.id()}">${profile.textName()} has no clause in this chapter. Choose another profile above.</p>
@endif
@endfor
@for(FeatureFile topic : chapter.topics())
<section data-for="${Profiles.shownFor(topic.clauses())}">
<h2 id="_${chapter.numberOf(topic)}"><span class="number">${chapter.numberOf(topic)}</span> ${topic.title()}</h2>
@template.spec.prose(topic.prose())
@for(Clause clause : topic.clauses())
@template.spec.clause(site, clause)
@endfor
</section>
@endfor
@if(chapter.number() < site.chapters().size())
!{Chapter next = site.chapters().get(chapter.number());}
<p class="next"><a href="${next.file()}">Next: ${next.title()}</a></p>
@endif
`)
