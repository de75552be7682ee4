// Serves dist/ to this computer only. Usage: node scripts/server.js PORT [SUB-PATH]
import { createServer } from "node:http";
import sirv from "sirv";

const [port, base = "/"] = process.argv.slice(2);
const files = sirv("dist", { dev: true });

const server = createServer((request, response) => {
  if (request.url?.startsWith(base)) {
    request.url = request.url.slice(base.length - 1);
    files(request, response);
  } else {
    response.writeHead(404).end();
  }
});
server.on("error", (error) => {
  console.error(`humpyard: cannot serve on port ${port} (${error.message}); try --port with another`);
  process.exit(1);
});
server.listen(Number(port), "127.0.0.1", () => {
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`humpyard: open http://127.0.0.1:${address.port}${base}`);
});
