import { serve } from "../../../src/lsp/server";

serve();
