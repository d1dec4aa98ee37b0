import { readDocuments } from '../../formats/design'
import { atTask, labelOf } from '../findings'
import type { Rule } from '../rule'
import { mentionFinder } from './technologies'

const WELL_KNOWN =
  `Angular Vue Svelte React Preact Next.js Nuxt Remix Astro Gatsby jQuery Redux MobX Zustand Recoil Jotai RxJS
  Express Fastify Koa NestJS Hono Django Flask FastAPI Rails Laravel Spring Ktor Axios Retrofit OkHttp GraphQL Apollo tRPC
  gRPC Socket.io Prisma Drizzle Sequelize TypeORM Mongoose Knex SQLAlchemy Hibernate PostgreSQL MySQL MariaDB SQLite MongoDB
  Redis Memcached Elasticsearch DynamoDB Cassandra Firebase Supabase Kafka RabbitMQ Celery BullMQ Tailwind Sass Chakra
  styled-components Lodash Ramda Moment.js Day.js Luxon date-fns Zod Yup Joi Formik Passport bcrypt Auth0 Stripe Twilio
  SendGrid Nodemailer Sentry Datadog Prometheus Jest Vitest Mocha Cypress Playwright Puppeteer Selenium Storybook pytest
  Mockito Robolectric Webpack Vite Rollup esbuild Babel Chart.js D3 Three.js Recharts Dagger Hilt Koin Gson Moshi RxJava
  Docker Kubernetes Terraform Nginx Pandas NumPy TensorFlow PyTorch`.split(/\s+/)

const ANY_WELL_KNOWN = new RegExp(WELL_KNOWN.map((name) => name.replace(/\.js$/, '')).join('|'), 'i')
const FINDERS = WELL_KNOWN.map((name) => ({ name, find: mentionFinder(name) }))
const INSTALLED =
  /\b(?:npm (?:install|i)|(?:yarn|pnpm|cargo|bun) add|pip install) (?:-\S+ )*([\w@/-]+)|\binstall `([\w@/-]+)`|\b(?:install|add|use|using) (?:the )?`?([\w@/.-]+)`? (?:library|package|SDK)\b/gi

function technologiesIn(title: string): string[] {
  const known = ANY_WELL_KNOWN.test(title) ? FINDERS.filter(({ find }) => find(title)).map(({ name }) => name) : []
  const installed = [...title.matchAll(INSTALLED)].map((match) => match[1] ?? match[2] ?? match[3] ?? '')
  return known.concat(installed.filter((name) => !/^(?:an?|the|new|this|shared|standard)$/i.test(name)))
}

export const unapprovedTechnology: Rule = {
  id: 'unapproved-technology',
  severity: 'info',
  summary: 'A task names a technology that the stack does not list',
  *check({ files, feature }) {
    const [stack] = readDocuments(files, feature, 'tech-stack')
    if (!stack) return
    const listed = stack.text.toLowerCase()
    const seen = new Set<string>()
    for (const task of feature.tasks) {
      for (const name of technologiesIn(task.title.slice(0, 2000))) {
        const word = name.toLowerCase().replace(/\.js$/, '')
        if (seen.has(word)) continue
        seen.add(word)
        if (!listed.includes(word))
          yield atTask(task, `${labelOf(task)} names ${name}; expected it to be listed in ${stack.file}.`)
      }
    }
  },
}
