@import java.util.List
@param String corner
@param List<String> names
<thead><tr><th scope="col">${corner}</th>
@for(String name : names)
<th scope="col" class="sed" title="${name}"><span>${name}</span></th>
@endfor
</tr></thead>
