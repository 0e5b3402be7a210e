export { certifyBatch, type BatchOptions, type BatchResult } from './batch/certify-batch.js';
export type { Problem } from './batch/problem.js';
export { connect, type Cluster, type ConnectOptions } from './connect.js';
export { startWorker, type ClusterWorker, type WorkerOptions } from './start-worker.js';
