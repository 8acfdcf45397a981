@import gg.jte.Content
@import org.sedspec.features.Profile
@import org.sedspec.features.FeatureFile
@import org.sedspec.reports.spec.Chapter
@import org.sedspec.reports.spec.Profiles
@import org.sedspec.reports.spec.Site
@param Site site
@param String file
@param String title
@param Content body
<!DOCTYPE html>
<html lang="en" data-profile="all">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title} · sedspec</title>
<link rel="stylesheet" href="site.css">
<script src="site.js"></script>
<script src="search-index.js" defer></script>
</head>
<body>
<a class="skip-link" href="#_text">Skip to the text</a>
<header class="masthead">
<a class="wordmark" href="index.html">sed<b>spec</b></a>
<span class="kind">Specification ${site.version()}</span>
<form class="search needs-script" role="search">
<input type="search" placeholder="Search ( / )" aria-label="Search the clauses" autocomplete="off">
<div class="hits" hidden><p role="status"></p><ol></ol></div>
</form>
<select class="profile needs-script" aria-label="Profile">
<option value="all">All profiles</option>
@for(Profile profile : site.profiles())
<option value="${profile.id()}">${profile.textName()}</option>
@endfor
</select>
@template.parts.theme()
</header>
<div class="columns">
<nav aria-label="Contents"><details open><summary>Contents</summary>
<ol>
<li><a href="index.html" aria-current="${file.equals("index.html") ? "page" : null}"><span></span>Introduction</a></li>
@for(Chapter chapter : site.chapters())
<li data-for="${Profiles.shownFor(chapter.clauses())}"><a href="${chapter.file()}" aria-current="${file.equals(chapter.file()) ? "page" : null}"><span>${chapter.number()}</span>${chapter.title()}</a>
@if(file.equals(chapter.file()))
<ol>
@for(FeatureFile topic : chapter.topics())
<li data-for="${Profiles.shownFor(topic.clauses())}"><a href="#_${chapter.numberOf(topic)}">${topic.title()}</a></li>
@endfor
</ol>
@endif
</li>
@endfor
</ol>
<ol>
@if(site.engine().isPresent())
<li><a href="play.html"><span></span>Playground</a></li>
@endif
<li><a href="grammar.html" aria-current="${file.equals("grammar.html") ? "page" : null}"><span></span>The grammar</a></li>
@if(site.isTraced())
<li><a href="traceability.html" aria-current="${file.equals("traceability.html") ? "page" : null}"><span></span>Traceability</a></li>
@endif
@for(Profile profile : site.published().comparisons().keySet())
<li><a href="${Site.comparisonFile(profile)}"><span></span>Real seds, ${profile.textName()}</a></li>
@endfor
</ol>
</details></nav>
<main id="_text">
${body}
</main>
</div>
</body>
</html>
