// Only the browser knows where the registry is. The word must suit sh, cmd and PowerShell alike.
function registry() {
  const url = new URL("..", location.href);
  url.username = url.password = "";
  const folder = decodeURIComponent(url.pathname).replace(/^\/(?=[A-Za-z]:)/, "");
  const local = url.protocol === "file:" && !url.host && !/["$`%!\\]/.test(folder);
  const word = local ? folder : url.href.replace(/[$`!]/g, sign => "%" + sign.charCodeAt(0).toString(16));
  return /^[\w./:-]+$/.test(word) ? word : '"' + word + '"';
}

document.getElementById("registry").textContent = registry();
for (const button of document.querySelectorAll(".command button")) {
  button.hidden = false;
  button.addEventListener("click", async () => {
    const command = button.previousElementSibling;
    getSelection().selectAllChildren(command);
    try {
      await navigator.clipboard.writeText(command.textContent);
      button.textContent = "Copied";
    } catch {
      // Plain HTTP has no clipboard interface.
      button.textContent = document.execCommand("copy") ? "Copied" : "Selected";
    }
  });
}
