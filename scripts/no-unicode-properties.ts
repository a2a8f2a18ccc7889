// Stands in for the Unicode tables that fontkit unpacks as it loads. Only its shapers use them, and HarfBuzz shapes.
function unused(): never {
  throw new Error("fontkit's shapers are not part of this build.");
}

export { unused as getCombiningClass, unused as getScript, unused as isDigit, unused as isMark };
