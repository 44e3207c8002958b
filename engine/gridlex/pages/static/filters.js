// Filters the table by the form. The choices live in the address, so a view can be bookmarked and gone back to.
const form = document.getElementById("filters");
const fields = [...form.elements].filter((field) => field.name);
const rows = [...document.querySelectorAll("#matrix tbody tr")].map((row) => ({
  row,
  text: `${row.textContent} ${row.dataset.text}`.toLowerCase(),
}));

function matches({ row, text }, field) {
  if (field.name === "search") {
    return field.value.toLowerCase().split(/\s+/).every((word) => text.includes(word));
  }
  return !field.value || row.dataset[field.name].split("\n").includes(field.value);
}

function filter() {
  for (const each of rows) each.row.hidden = !fields.every((field) => matches(each, field));
  form.querySelector("output").value = `${rows.filter((each) => !each.row.hidden).length} of ${rows.length}`;
}

function readAddress() {
  const chosen = new URLSearchParams(location.hash.slice(1));
  for (const field of fields) field.value = chosen.get(field.name) ?? "";
  filter();
  if (location.hash) form.scrollIntoView();
}

form.addEventListener("input", () => {
  const chosen = fields.filter((field) => field.value).map((field) => [field.name, field.value]);
  history.replaceState(null, "", `#${new URLSearchParams(chosen)}`);
  filter();
});
form.addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", readAddress);
readAddress();
