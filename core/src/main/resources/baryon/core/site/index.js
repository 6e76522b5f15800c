const fold = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const field = document.getElementById("search");
const list = document.getElementById("packages");
const packages = [...list.children].map(row => {
  const classes = row.dataset.classes.split(" ").filter(Boolean);
  const name = fold(row.querySelector("a").textContent);
  const description = fold(row.querySelector(".description").textContent);
  return { row, name, description, classes, folded: classes.map(fold) };
});

function cost(found, word) {
  return [
    found.name === word,
    found.folded.includes(word),
    found.name.includes(word),
    found.folded.some(name => name.includes(word)),
    found.description.includes(word),
  ].indexOf(true);
}

function search() {
  const words = fold(field.value).split(/\s+/).filter(Boolean);
  const hits = [];
  for (const found of packages) {
    const costs = words.map(word => cost(found, word));
    found.row.hidden = costs.includes(-1);
    if (!found.row.hidden) {
      const classes = found.classes.filter((_, i) => words.some(word => found.folded[i].includes(word)));
      found.row.querySelector("code").textContent = classes.slice(0, 8).join(", ") + (classes.length > 8 ? ", …" : "");
      hits.push({ row: found.row, cost: costs.reduce((sum, each) => sum + each, 0) });
    }
  }
  hits.sort((a, b) => a.cost - b.cost).forEach(hit => list.append(hit.row));
  document.getElementById("count").textContent =
    words.length && !hits.length ? "Nothing matches." : hits.length + (hits.length === 1 ? " package" : " packages");
}

field.hidden = false;
field.value = new URLSearchParams(location.search).get("q") ?? field.value;
field.addEventListener("input", search);
addEventListener("pageshow", search);
