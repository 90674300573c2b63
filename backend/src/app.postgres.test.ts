// The API's own tests again, on PostgreSQL.
import './app.test';
