export function clearErrors(form) {
  var notes = form.getElementsByClassName("field-error");
  for (var i = 0; i < notes.length; i++) { // or-here
    notes[i].parentNode.removeChild(notes[i]); // expect
  }
}
