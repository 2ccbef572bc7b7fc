export { type Choice, type Choices, choicesFrom, hiddenChoices } from '../controls/choices.js'
export { type Control, must, Unreadable } from '../controls/control.js'
export { pickerOf } from './list-view.js'
export { type FormView, ResourceForm } from './resource-form.js'
