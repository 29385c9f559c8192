// Recalculates the engineer's page whenever a box changes, without a reload.

const form = document.getElementById("engineer");
const answer = document.getElementById("answer");
let pending;

const boxesOf = (root) => new Map([...root.querySelectorAll(".field")].map((field) => [field.querySelector("[name]").name, field]));

// The boxes themselves stay, so that focus and half-typed text are kept. Only their notes are renewed.
function renewNotes(fresh) {
  const renewed = boxesOf(fresh);
  for (const [name, field] of boxesOf(form)) {
    const next = renewed.get(name);
    if (!next) continue;
    field.className = next.className;
    field.querySelector("[id$=_note]")?.remove();
    const note = next.querySelector("[id$=_note]");
    if (note) field.firstElementChild.after(note);
    const described = field.matches("fieldset") ? field : field.querySelector("[name]");
    const wrong = String(next.classList.contains("wrong"));
    if (note) described.setAttribute("aria-describedby", note.id);
    else described.removeAttribute("aria-describedby");
    if (described !== field) described.setAttribute("aria-invalid", wrong);
  }
}

function renewAnswer(fresh) {
  for (const fold of answer.querySelectorAll("details[id][open]")) fresh.querySelector(`#${fold.id}`)?.setAttribute("open", "");
  answer.replaceChildren(...fresh.childNodes);
  const verdict = answer.querySelector("[data-verdict]");
  const status = document.getElementById("recalculated");
  status.hidden = false;
  status.className = `notice ${verdict.dataset.tone}`;
  status.firstElementChild.textContent = verdict.dataset.verdict;
}

async function recalculate() {
  pending?.abort();
  const request = (pending = new AbortController());
  answer.setAttribute("aria-busy", "true");
  try {
    const reply = await fetch(form.action, { method: "POST", body: new FormData(form), signal: request.signal });
    const page = new DOMParser().parseFromString(await reply.text(), "text/html");
    renewNotes(page.getElementById("engineer"));
    renewAnswer(page.getElementById("answer"));
    document.querySelector(".problems")?.remove();
    answer.removeAttribute("aria-busy");
  } catch {
    // The answer stays dimmed, as it no longer matches the form. The Calculate button still works.
  }
}

// A new form is left in peace until it has given its first answer.
if (answer.querySelector("[data-verdict]")) form.addEventListener("change", recalculate);
