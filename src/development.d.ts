/** True in the development build. The build replaces it with a constant and drops the dead branches. */
declare const DEVELOPMENT: boolean
