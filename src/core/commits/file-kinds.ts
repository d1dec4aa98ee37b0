import { baseName } from '../text/paths'

const inFolder = (path: string, names: RegExp) =>
  path
    .split('/')
    .slice(0, -1)
    .some((folder) => names.test(folder))

export function isTestFile(path: string): boolean {
  const isNamedSo = /^test_|[._-](test|spec)s?\.\w+$|[a-z]Tests?\.\w+$/.test(baseName(path))
  return isNamedSo || inFolder(path, /^(tests?|__tests__|e2e)$/i)
}

export function isDocument(path: string): boolean {
  return /\.(md|mdx|rst|adoc)$/i.test(path) || inFolder(path, /^docs?$/i)
}

export function isPipelineFile(path: string): boolean {
  return /(^|\/)(\.github\/workflows\/|\.circleci\/|\.gitlab-ci\.yml$|Jenkinsfile$)/.test(path)
}

const isShipped = (path: string) => !isTestFile(path) && !isDocument(path)

export function isMigration(path: string): boolean {
  const isNamedSo = /^V\d[\d_.]{0,20}__.*\.sql$|\.(up|down)\.sql$|[._-]migration\.\w+$|^schema\.(sql|prisma|rb)$/i
  return (
    isShipped(path) && (isNamedSo.test(baseName(path)) || inFolder(path, /^(migrations?|migrate|alembic|flyway)$/i))
  )
}

/** Read when a program starts or is deployed. */
export function isConfiguration(path: string): boolean {
  const isNamedSo =
    /^\.env(\.|$)|\.(env|ini|conf|cfg|properties|tf|tfvars)$|^(docker-)?compose\b.*\.ya?ml$|^Dockerfile|^wrangler\.|(^|[._-])(config|settings)\.\w+$|^(appsettings|application)\b.*\.(json|ya?ml)$/i
  return isShipped(path) && (isNamedSo.test(baseName(path)) || inFolder(path, /^(configs?|k8s|helm|deploy)$/i))
}
