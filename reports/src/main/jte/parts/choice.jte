@import java.util.List
@param String name
@param String legend
@param String everything
@param List<String> values
<%-- One filter: an item stays in view if its data-NAME holds the chosen value. --%>
<fieldset class="choice" aria-label="${legend}">
<label><input type="radio" name="${name}" value="all" checked><span>${everything}</span></label>
@for(String value : values)
<label><input type="radio" name="${name}" value="${value}"><span>${value}</span></label>
@endfor
</fieldset>
