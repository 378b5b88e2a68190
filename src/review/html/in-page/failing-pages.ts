/** Makes "No" open the list of pages, and ties the box for all of them to the others. */
export function askWhereOn(button: HTMLElement): void {
  const fieldset = document.getElementById('failing-pages') as HTMLElement;
  const all = document.getElementById('all-pages') as HTMLInputElement;
  const boxes = [...fieldset.querySelectorAll<HTMLInputElement>('[name="page"]')];

  function showWhetherAll(): void {
    all.checked = boxes.every(({ checked }) => checked);
  }

  button.addEventListener('click', () => {
    fieldset.hidden = !fieldset.hidden;
    button.setAttribute('aria-expanded', String(!fieldset.hidden));
    fieldset.scrollIntoView({ block: 'nearest' });
  });
  all.addEventListener('change', () => {
    for (const box of boxes) box.checked = all.checked;
  });
  for (const box of boxes) box.addEventListener('change', showWhetherAll);
  showWhetherAll();
}
