// Follows a job until it has ended, then shows its answer: in place if the box names an element, else by a reload.

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function copyVerdicts() {
  for (const said of document.querySelectorAll("[data-copy-to]")) {
    const place = document.getElementById(said.dataset.copyTo);
    if (place) place.textContent = said.textContent;
  }
}

async function hasEnded(box) {
  const answer = await fetch(box.dataset.poll);
  if (answer.status === 202) {
    const { text, percent } = await answer.json();
    const status = box.querySelector("[role=status]");
    if (status.textContent !== text) status.textContent = text;
    box.querySelector("progress").value = percent;
    return false;
  }
  if (answer.status >= 500) return false;
  if (answer.ok && box.dataset.contents) {
    document.getElementById(box.dataset.contents).innerHTML = await answer.text();
    copyVerdicts();
  } else {
    location.reload();
  }
  return true;
}

async function follow(box) {
  // A lost signal is no reason to stop asking.
  for (let wait = 150; !(await hasEnded(box).catch(() => false)); wait = Math.min(1.3 * wait, 3000)) await pause(wait);
}

copyVerdicts();
document.querySelectorAll("[data-poll]").forEach(follow);
