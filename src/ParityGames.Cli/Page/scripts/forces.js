// @ts-check
// Places vertices by Cytoscape's force layout, stretched to the shape of the canvas and with room for each caption.

const SPACING = 104;
const LEAST_DISTANCE = 86;
const SEPARATION_ROUNDS = 80;

/** @param {import("cytoscape").Core} cy */
export function placeByForces(cy) {
  // A fixed start makes the picture the same at each visit.
  cy.layout({ name: "circle", fit: false }).run();
  cy.layout({ name: "cose", animate: false, randomize: false, fit: false, idealEdgeLength: () => 40, nodeRepulsion: () => 20000 }).run();

  const [box, area, aspect] = [cy.nodes().boundingBox(), cy.nodes().length * SPACING ** 2, cy.width() / cy.height()];
  const [width, height] = [Math.sqrt(area * aspect), Math.sqrt(area / aspect)];
  const points = cy.nodes().map(node => ({
    x: ((node.position("x") - box.x1) * width) / box.w,
    y: ((node.position("y") - box.y1) * height) / box.h,
  }));
  for (let round = 0; round < SEPARATION_ROUNDS; round++) separate(points, width, height);
  cy.nodes().positions((_, i) => points[i]);
}

/**
 * @param {{x: number, y: number}[]} points
 * @param {number} width
 * @param {number} height
 */
function separate(points, width, height) {
  points.forEach((p, i) => {
    for (const q of points.slice(0, i)) {
      const [dx, dy] = [p.x - q.x || 0.1, p.y - q.y || 0.1];
      const push = (LEAST_DISTANCE / Math.sqrt(dx * dx + dy * dy) - 1) / 2;
      if (push > 0) [p.x, p.y, q.x, q.y] = [p.x + dx * push, p.y + dy * push, q.x - dx * push, q.y - dy * push];
    }

    [p.x, p.y] = [Math.max(0, Math.min(p.x, width)), Math.max(0, Math.min(p.y, height))];
  });
}
