// A drop-down list of filters applies at once.
for (const list of document.querySelectorAll("form.controls[method=get] select")) {
  list.addEventListener("change", () => list.form.requestSubmit());
}

// On a narrow screen the menu is folded away.
document.getElementById("menu-switch").addEventListener("click", ({ target }) => {
  target.setAttribute("aria-expanded", target.getAttribute("aria-expanded") === "false");
});

// A point of a chart leads to its explanation.
for (const chart of document.querySelectorAll("[data-figure]")) {
  chart.on("plotly_click", ({ points: [point] }) => point.customdata && location.assign(point.customdata));
}

document.getElementById("search")?.addEventListener("input", ({ target }) => {
  const words = target.value.toLowerCase().split(/\s+/);
  for (const section of document.querySelectorAll(".listing")) {
    const rows = [...section.querySelectorAll("tr")];
    for (const row of rows) {
      const text = `${row.textContent} ${row.dataset.search}`.toLowerCase();
      row.hidden = !words.every((word) => text.includes(word));
    }
    section.hidden = rows.every((row) => row.hidden);
  }
});
