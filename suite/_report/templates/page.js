"use strict";

const all = (selector, root = document) => [...root.querySelectorAll(selector)];

// The solvers whose checkboxes are cleared, in the section around an element.
function hiddenAt(element) {
  const section = element.closest(".problem");
  return new Set(section ? all("input:not(:checked)", section).map((box) => box.value) : []);
}

function draw(plot) {
  const { data, layout } = JSON.parse(plot.dataset.figure);
  const hidden = hiddenAt(plot);
  const colour = (name) => getComputedStyle(plot).getPropertyValue(name);
  for (const axis of [layout.xaxis, layout.yaxis]) {
    Object.assign(axis, { gridcolor: colour("--rule"), zeroline: false, automargin: true });
  }
  Object.assign(layout, {
    showlegend: false,
    margin: { l: 50, r: 10, t: 10, b: 40 },
    font: { size: 11, color: colour("--soft") },
    paper_bgcolor: colour("--paper"),
    plot_bgcolor: colour("--paper"),
  });
  const shown = data.filter((trace) => !hidden.has(trace.meta));
  Plotly.react(plot, shown, layout, { displayModeBar: false, responsive: true });
}

const inView = new IntersectionObserver((entries) => {
  for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
    inView.unobserve(target);
    draw(target);
  }
});
all(".plot").forEach((plot) => inView.observe(plot));

for (const section of all(".problem")) {
  section.addEventListener("change", () => {
    const hidden = hiddenAt(section);
    all("tr[data-solver]", section).forEach((row) => (row.hidden = hidden.has(row.dataset.solver)));
    all(".js-plotly-plot", section).forEach(draw);
  });
}

// A cell sorts by its `data-value`, or else by its text. Empty cells go last either way.
function sortBy(head) {
  const sign = head.ariaSort === "ascending" ? -1 : 1;
  all("th", head.parentNode).forEach((other) => (other.ariaSort = null));
  head.ariaSort = sign > 0 ? "ascending" : "descending";
  const body = head.closest("table").tBodies[0];
  const cell = (row) => row.cells[head.cellIndex];
  const text = new Intl.Collator("en", { numeric: true });
  const order = (a, b) =>
    !a.textContent - !b.textContent ||
    sign * (a.dataset.value - b.dataset.value || text.compare(a.textContent, b.textContent));
  body.append(...[...body.rows].sort((a, b) => order(cell(a), cell(b))));
}

for (const head of all(".sortable thead th")) {
  head.tabIndex = 0;
  head.addEventListener("click", () => sortBy(head));
  head.addEventListener("keydown", (event) => event.key === "Enter" && sortBy(head));
}

function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  if (target?.matches("details")) target.open = true;
}
all("a[href^='#']").forEach((link) => link.addEventListener("click", () => reveal(link.hash)));
reveal(location.hash);
