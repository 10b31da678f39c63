import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { extract } from 'tar';
import type { Seen } from './fake-github.js';

const VERSION = '24.0.0';
const DESCRIPTION = 'package/generated/api.github.com.json';

/** The package unpacks to 400 MB, so it is no dependency: its one needed file is fetched once and kept. */
async function description() {
  const cached = join('.cache', `github-openapi-${VERSION}.json`);
  if (!existsSync(cached)) {
    mkdirSync('.cache', { recursive: true });
    const cwd = mkdtempSync(join('.cache', 'openapi-'));
    execFileSync('npm', ['pack', `@octokit/openapi@${VERSION}`, '--silent', '--pack-destination', cwd]);
    await extract({ cwd, file: join(cwd, `octokit-openapi-${VERSION}.tgz`) }, [DESCRIPTION]);
    renameSync(join(cwd, DESCRIPTION), cached);
    rmSync(cwd, { recursive: true });
  }
  return JSON.parse(readFileSync(cached, 'utf8'));
}

/** Holds a request against GitHub's OpenAPI description, more strictly than GitHub does: an unknown name is a problem. */
export async function loadValidator() {
  const { paths, components } = await description();
  const [forBodies, forText] = [false, true].map((coerceTypes) => addFormats(new Ajv({ strict: false, coerceTypes })));
  const resolve = (node) =>
    node?.$ref
      ? node.$ref
          .split('/')
          .slice(2)
          .reduce((parent, key) => parent[key], components)
      : node;
  const closed = (node) => {
    const schema = resolve(node);
    if (Array.isArray(schema)) return schema.map(closed);
    if (typeof schema !== 'object' || schema === null) return schema;
    const entries = Object.entries(schema).filter(([key]) => !['example', 'examples', 'discriminator'].includes(key));
    const isWhole = schema.type === 'object' && schema.properties;
    return {
      ...Object.fromEntries(entries.map(([key, value]) => [key, closed(value)])),
      ...(isWhole && { additionalProperties: false }),
    };
  };

  return ({ line, query, body }: Pick<Seen, 'line' | 'query' | 'body'>) => {
    const [method, path] = line.split(' ');
    const matches = (template: string) =>
      new RegExp(`^${template.replace('{path}', '.+').replace(/{\w+}/g, '[^/]+')}$`).test(path);
    const template = Object.keys(paths).find((each) => paths[each][method.toLowerCase()] && matches(each));
    if (!template) return { route: line, problems: ['no such route'] };
    const { parameters = [], requestBody, deprecated } = paths[template][method.toLowerCase()];
    const inQuery = parameters.map(resolve).filter((parameter) => parameter.in === 'query');
    const querySchema = {
      type: 'object',
      properties: Object.fromEntries(inQuery.map(({ name, schema }) => [name, schema])),
    };
    const problems = deprecated ? ['deprecated'] : [];
    if (!forText.validate(closed(querySchema), { ...query })) problems.push(forText.errorsText());
    const bodySchema = requestBody?.content['application/json'].schema;
    if (!bodySchema && body !== undefined) problems.push('takes no body');
    if (bodySchema && !forBodies.validate(closed(bodySchema), body)) problems.push(forBodies.errorsText());
    return { route: `${method} ${template}`, problems };
  };
}
