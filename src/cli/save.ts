/** TRANSITION: use `writeOutput`. */
export { writeOutput as save } from "../workspace/write-file";
