// Which webhooks ask for a review. Nothing here calls GitHub, so that a delivery is answered at once.
import type { Probot } from 'probot';
import { CHECK_NAME, pullRequestOf } from './check-run.js';
import { type Job, JOB_VERSION, type Task } from './job.js';

interface Delivery {
  id: string;
  payload: { installation?: { id: number }; repository: { id: number; name: string; full_name: string } };
}

const COMMAND = /^\s*\/miscall\s*$/i;

export function listen(probot: Probot, enqueue: (job: Job) => Promise<void>): void {
  const submit = async ({ id, payload: { installation, repository } }: Delivery, task: Task): Promise<void> => {
    if (!installation) return;
    const [owner = ''] = repository.full_name.split('/');
    const place = { installation: installation.id, repositoryId: repository.id, owner, repo: repository.name };
    await enqueue({ version: JOB_VERSION, delivery: id, ...place, task });
  };

  probot.on(
    ['pull_request.opened', 'pull_request.synchronize', 'pull_request.reopened', 'pull_request.ready_for_review'],
    (context) => submit(context, { kind: 'review', pullRequest: context.payload.number, rerun: false }),
  );

  // Another base branch makes another diff.
  probot.on('pull_request.edited', async (context) => {
    const { changes, number } = context.payload;
    if (changes?.base) await submit(context, { kind: 'review', pullRequest: number, rerun: false });
  });

  probot.on('check_run.rerequested', async (context) => {
    const run = context.payload.check_run;
    const pullRequest = pullRequestOf(run) ?? run.pull_requests[0]?.number;
    if (run.name === CHECK_NAME && pullRequest) await submit(context, { kind: 'review', pullRequest, rerun: true });
  });

  probot.on('check_suite.rerequested', (context) =>
    submit(context, { kind: 'suite', commit: context.payload.check_suite.head_sha }),
  );

  probot.on('issue_comment.created', async (context) => {
    const { issue, comment } = context.payload;
    const [firstLine = ''] = comment.body.trimStart().split('\n', 1);
    if (!issue.pull_request || !comment.user || !COMMAND.test(firstLine)) return;
    const { login } = comment.user;
    const isTrusted = login === issue.user?.login || ['OWNER', 'COLLABORATOR'].includes(comment.author_association);
    const pullRequest = issue.number;
    await submit(
      context,
      isTrusted ? { kind: 'review', pullRequest, rerun: true } : { kind: 'command', pullRequest, login },
    );
  });
}
